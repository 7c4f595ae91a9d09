- name: The card binds a trail with no lookups
  script: |
    mark
    tap row 2
    expect text of #chosen has "Old Mill Falls" "18 km"
    expect findViewById = 0
    expect inflate = 0
- name: A merge cannot be inflated without attaching
  variant: not-attached
  script: |
    expect crash has "InflateException" "attachToRoot=true"
- name: A layout file needs the two-argument constructor
  variant: no-xml-constructor
  script: |
    expect crash has "InflateException" "NoSuchMethodException"
- name: A row of another class fails the cast once it is recycled
  variant: stranger-in-the-pile
  script: |
    expect text of row 0 has "closed"
    scroll 200
    expect crash has "ClassCastException"
