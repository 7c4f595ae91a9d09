alternative:
  - file: StoryAdapter.java
    replace: |-
      BRIEF = 0
    with: |-
      BRIEF = 1
  - file: StoryAdapter.java
    replace: |-
      LEAD = 1
    with: |-
      LEAD = 0
  - file: StoryAdapter.java
    replace: |-
      View row = convertView;
    with: |-
      if (story.isLead()) {
                  View lead = convertView != null ? convertView : LayoutInflater
                          .from(getContext())
                          .inflate(R.layout.row_lead, parent, false);
                  lead.<TextView>findViewById(R.id.headline).setText(story.headline);
                  lead.<TextView>findViewById(R.id.summary).setText(story.summary);
                  return lead;
              }
              View row = convertView;
nearMiss:
  fails: Recycled rows have the right layout
  edits:
    - file: StoryAdapter.java
      replace: |-
        return 2;
      with: |-
        return 1;
