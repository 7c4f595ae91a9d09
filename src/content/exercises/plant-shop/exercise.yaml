title: Stock the plant shop
open: PlantAdapter.java
hints:
  - There are two jobs. `Plant` needs to learn its stock from the JSON, and `PlantAdapter` needs a `getView` that inflates `R.layout.row_plant`.
  - Add `int stock` to the record. Some plants have no `"stock"` key, so read it with a method whose name starts with `opt`.
  - Read it with `json.optInt("stock", 0)`. In `getView`, fill the views `name` and `latin`, then set `stock` to `plant.stock() + " left"` or, in an `else`, to `"Sold out"`.
checks:
  - name: A row shows the name, the Latin name and the stock
    script: |
      expect text of row 0 #name = "Swiss cheese plant"
      otherwise Override getView, inflate row_plant there, and put the plant's name in the view called name.
      expect text of row 0 #latin = "Monstera deliciosa"
      otherwise Put the Latin name in the view called latin.
      expect text of row 1 #stock = "7 left"
      otherwise Read "stock" in Plant.from, and show it as the number followed by " left".
  - name: A plant with no stock is listed as sold out
    script: |
      expect count = 16
      otherwise Some plants are missing. getInt throws when a key is not there, which ends the loop. See Logcat, and use optInt.
      expect text of row 2 #stock = "Sold out"
      otherwise String of pearls has no "stock" key, so its row should say "Sold out".
  - name: Rows further down are recycled, and right
    script: |
      mark
      scroll 600
      expect text of row 13 has "Cast iron plant" "Aspidistra elatior" "Sold out"
      otherwise This view showed another plant before. Set all three texts on every call of getView.
      expect text of row 15 has "Moth orchid" "8 left"
      otherwise This view showed another plant before. Set all three texts on every call of getView.
      expect rows-built <= 3
      otherwise Inflate a row only when convertView is null.
