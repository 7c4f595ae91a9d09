package com.example;

import java.util.ArrayList;
import java.util.List;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

public record Dish(String name, double price, String note) {
    static Dish from(JSONObject json) throws JSONException {
        return new Dish(
                json.getString("name"),
                json.getDouble("price"),
                json.optString("note", "Ask at the counter"));
    }

    static List<Dish> listFrom(String text) throws JSONException {
        JSONArray array = new JSONObject(text).getJSONArray("dishes");
        List<Dish> dishes = new ArrayList<>();
        for (int i = 0; i < array.length(); i++) {
            dishes.add(from(array.getJSONObject(i)));
        }
        return dishes;
    }
}
