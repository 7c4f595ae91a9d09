title: Call the plants by their names
hints:
  - The adapter has a `Plant` and needs text. You never told it which field to use, so where does it get the text from?
  - It calls a method that every Java object has. `Plant` inherits the version in `Object`.
  - In `Plant`, override `public String toString()` and return `name`.
provoke: |
  tap row 0
  expect text of row 0 has "com.example.Plant@"
checks:
  - name: Each row shows its plant's name
    script: |
      expect text lacks "Plant@"
      otherwise The rows still use `Object`'s text. The method must be exactly `public String toString()`, and `@Override` makes the compiler check that.
      expect text of row 0 has "Monstera"
      otherwise The first row should have the first plant's name.
      expect text of row 6 has "Rubber fig"
      otherwise Each row should have the name of its own plant.
  - name: A tap still says when to water
    script: |
      tap row 1
      expect toast has "every 21 days"
      otherwise The listener needs the tapped `Plant`, so keep the objects as well as their names.
