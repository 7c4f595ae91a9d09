package com.example;

import org.json.JSONException;
import org.json.JSONObject;

public record Plant(String name, String latin, int stock) {
    static Plant from(JSONObject json) throws JSONException {
        return new Plant(
                json.getString("name"),
                json.getString("latin"),
                json.optInt("stock", 0));
    }
}
