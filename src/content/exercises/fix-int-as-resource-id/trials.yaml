alternative:
  - file: ScoreAdapter.java
    replace: package com.example;
    with: |-
      package com.example;

      import java.util.Locale;
  - file: ScoreAdapter.java
    replace: String.valueOf(position + 1)
    with: position + 1 + ""
  - file: ScoreAdapter.java
    replace: String.valueOf(score.points)
    with: String.format(Locale.US, "%d", score.points)
nearMiss:
  fails: The ranks run from 1 to 8
  edits:
    - file: ScoreAdapter.java
      replace: String.valueOf(position + 1)
      with: '"" + position + 1'
