package com.example;

import android.os.Bundle;
import androidx.appcompat.app.AppCompatActivity;

// An ordinary activity. Its theme in the manifest makes it float.
public class HoursActivity extends AppCompatActivity {
    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_hours);
        findViewById(R.id.close).setOnClickListener(v -> finish());
    }
}
