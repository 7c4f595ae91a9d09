title: Pack for a trip
hints:
  - 'Make an `ArrayAdapter<Item>` and pass it to `setAdapter`. Then look at what the rows say: which method of `Item` decides that?'
  - Give `Item` a `toString()`. And since this list has to grow, the adapter needs an `ArrayList`, not the array.
  - Build the adapter on `new ArrayList<>(Arrays.asList(basics))`, importing both from `java.util`, and call `adapter.add(towels)` in the listener.
checks:
  - name: The list has a row for each of the basics
    script: |
      expect count = 4
      otherwise Make an ArrayAdapter for the four items, and hand it to the list with setAdapter.
  - name: A row reads like "Socks (5)"
    script: |
      expect text of row 1 = "Socks (5)"
      otherwise ArrayAdapter shows each item's toString(). Give Item one that returns its name, a space, and its count in brackets.
      expect text of row 2 = "T-shirts (4)"
      otherwise Build the text from the item's own name and count.
  - name: The button adds the towels at the end
    script: |
      tap #beach
      otherwise An adapter made from an array cannot grow. Copy the basics into an ArrayList, and give it that.
      expect count = 5
      otherwise Call the adapter's add in the button's listener.
      expect text of row 4 = "Towels (2)"
      otherwise The towels should be the last row.
