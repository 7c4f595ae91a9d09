<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string-array name="branches">
        <item>Harbour Street</item>
        <item>Old Market</item>
        <item>Station Square</item>
    </string-array>

    <string-array name="sizes">
        <item>Small</item>
        <item>Medium</item>
        <item>Large</item>
    </string-array>

    <string-array name="toppings">
        <item>Artichokes</item>
        <item>Basil</item>
        <item>Capers</item>
        <item>Chillies</item>
        <item>Feta</item>
        <item>Garlic</item>
        <item>Mushrooms</item>
        <item>Olives</item>
        <item>Onions</item>
        <item>Peppers</item>
        <item>Pineapple</item>
        <item>Rocket</item>
        <item>Spinach</item>
        <item>Sweetcorn</item>
        <item>Tomatoes</item>
        <item>Walnuts</item>
    </string-array>
</resources>
