title: Show tomorrow's lunch
xray: [data]
hints:
  - 'The notification is there, and it works: the rows are bound again. Which list are they bound from?'
  - The adapter was given a list object in `onCreate`. `dishes = menu` moves your variable, and leaves the adapter with that first object.
  - 'Keep the object and change what is in it: `dishes.clear()`, then `dishes.addAll(menu)`.'
provoke: |
  tap #tomorrow
  expect text has "Tomorrow's lunch" "Mushroom risotto"
checks:
  - name: Tomorrow shows tomorrow's dishes
    script: |
      tap #tomorrow
      expect text of #list has "Red lentil dal" "Lemon tart"
      otherwise The new dishes are not on screen. They must reach the list object that the adapter holds.
      expect count = 5
      otherwise Tomorrow has five dishes. Take today's out before you put them in.
  - name: Today brings today's back
    script: |
      tap #tomorrow
      tap #today
      expect text of #list = "Tomato and basil soup" "Mushroom risotto" "Fish pie with peas" "Apple crumble"
      otherwise Each button should replace the whole menu with its own day's.
