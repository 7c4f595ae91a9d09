alternative:
  - file: EpisodeAdapter.java
    replace: holder.number.setText(String.valueOf(episode.number()));
    with: holder.bind(episode);
  - file: EpisodeAdapter.java
    replace: holder.title.setText(episode.title());
    with: ''
  - file: EpisodeAdapter.java
    replace: 'holder.note.setText(episode.played() ? "Played" : "Not played yet");'
    with: ''
  - file: EpisodeAdapter.java
    replace: Holder(View row) {
    with: |
      void bind(Episode episode) {
          number.setText("" + episode.number());
          title.setText(episode.title());
          note.setText("Not played yet");
          if (episode.played()) note.setText("Played");
      }

      Holder(View row) {
nearMiss:
  fails: Every episode shows as before
  edits:
    - file: EpisodeAdapter.java
      replace: 'holder.note.setText(episode.played() ? "Played" : "Not played yet");'
      with: if (episode.played()) holder.note.setText("Played");
