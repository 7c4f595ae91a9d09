package com.example;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Episodes {
    static List<Map<String, Object>> all() {
        return List.of(
            episode("Why bread rises", "Kitchen Science", 34, true),
            episode("The last lighthouse", "Small Histories", 52, false),
            episode("Octopus dreams", "Wild Hours", 41, true),
            episode("A map of smells", "Kitchen Science", 28, false),
            episode("The great frost", "Small Histories", 47, false),
            episode("Following swifts", "Wild Hours", 39, false),
            episode("Salt", "Kitchen Science", 31, false),
            episode("The penny post", "Small Histories", 44, false),
            episode("Moss up close", "Wild Hours", 26, false),
            episode("Burnt toast", "Kitchen Science", 22, true),
            episode("Canal mania", "Small Histories", 58, true),
            episode("The eel question", "Wild Hours", 49, true),
            episode("Perfect ice", "Kitchen Science", 36, true),
            episode("Lost rivers", "Small Histories", 43, false));
    }

    private static Map<String, Object> episode(
            String title, String show, int minutes, boolean isNew) {
        Map<String, Object> episode = new HashMap<>();
        episode.put("title", title);
        episode.put("show", show);
        episode.put("minutes", minutes);
        episode.put("new", isNew);
        return episode;
    }
}
