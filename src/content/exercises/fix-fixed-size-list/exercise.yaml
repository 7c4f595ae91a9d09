title: Let the guest list grow
hints:
  - The crash is at `adapter.add`, but that line is fine. What is the adapter adding to?
  - An array cannot change its length, and neither can the list that `Arrays.asList` wraps around one.
  - Give the adapter `new ArrayList<>(Arrays.asList(family))`.
provoke: |
  type #name "Marta"
  tap #invite
  expect crash has "UnsupportedOperationException"
checks:
  - name: An invited guest joins the family
    script: |
      type #name "Marta"
      tap #invite
      expect crash = nothing
      otherwise The adapter's data still cannot grow. `Arrays.asList` and `List.of` are no better than the array: copy the names into an `ArrayList`.
      expect text of #list = "Aunt Rosa" "Uncle Femi" "Cousin Lin" "Marta"
      otherwise The new guest should come after the three who were there.
  - name: Holding a name removes it
    script: |
      hold row 1
      expect crash = nothing
      otherwise The adapter's data must be able to shrink as well.
      expect text of #list = "Aunt Rosa" "Cousin Lin"
      otherwise A long press should remove that guest and no other.
