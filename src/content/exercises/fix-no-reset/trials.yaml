alternative:
  - file: LoanAdapter.java
    replace: package com.example;
    with: |-
      package com.example;

      import android.graphics.Color;
  - file: LoanAdapter.java
    replace: |-
      } else {
          title.setTextColor(INK);
          badge.setVisibility(View.GONE);
      }
    with: '}'
  - file: LoanAdapter.java
    replace: title.setText(loan.title);
    with: |-
      title.setText(loan.title);
      title.setTextColor(Color.parseColor("#212121"));
      badge.setVisibility(View.INVISIBLE);
nearMiss:
  fails: Other books are not red
  edits:
    - file: LoanAdapter.java
      replace: title.setTextColor(INK);
      with: ''
