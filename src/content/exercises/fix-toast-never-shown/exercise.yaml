title: Confirm each packet
hints:
  - '`makeText` returns something. What does this code do with it?'
  - Making a toast and putting it on the screen are two separate calls.
  - Add `.show()` to both of the `makeText` lines.
provoke: |
  tap row 1
  expect text of #total = "Packets in your order: 1"
  expect toasts = 0
checks:
  - name: Adding a packet says so
    script: |
      tap row 1
      expect toast = "Beetroot added"
      otherwise One toast should say that the packet was added. A toast appears only when you call `show()` on it.
  - name: Taking it out says so too
    script: |
      tap row 3
      wait 3000
      mark
      tap row 3
      expect toast = "Sweet peas removed"
      otherwise The other branch makes a toast of its own, which needs its own `show()`.
      expect text of #total = "Packets in your order: 0"
      otherwise A second tap should still take the packet out of the order.
