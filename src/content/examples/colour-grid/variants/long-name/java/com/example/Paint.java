package com.example;

import java.util.List;

public record Paint(String name, int color) {
    static List<Paint> all() {
        return List.of(
            new Paint("Brick wall on a warm September evening", 0xFFB5452F),
            new Paint("Apricot", 0xFFF2994A),
            new Paint("Mustard", 0xFFD9A514), new Paint("Moss", 0xFF6B8E23),
            new Paint("Fir", 0xFF2F6B4F), new Paint("Lagoon", 0xFF1B998B),
            new Paint("Harbour", 0xFF2C6E9B), new Paint("Denim", 0xFF3E5FA8),
            new Paint("Dusk", 0xFF5B4B9A), new Paint("Plum", 0xFF7D3C78),
            new Paint("Rhubarb", 0xFFC94F7C), new Paint("Coral", 0xFFE76F51),
            new Paint("Clay", 0xFFA9714B), new Paint("Sand", 0xFFC2A878),
            new Paint("Sage", 0xFF8FA382), new Paint("Mist", 0xFF8AA6B1),
            new Paint("Slate", 0xFF5C6B73), new Paint("Heather", 0xFF9A86A8),
            new Paint("Cocoa", 0xFF5D4037), new Paint("Ink", 0xFF22304A),
            new Paint("Soot", 0xFF33363A));
    }
}
