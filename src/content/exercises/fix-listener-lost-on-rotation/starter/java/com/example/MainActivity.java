package com.example;

import android.os.Bundle;
import android.widget.TextView;
import androidx.appcompat.app.AppCompatActivity;

public class MainActivity extends AppCompatActivity
        implements WashDialog.Listener {

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);
        findViewById(R.id.choose).setOnClickListener(button -> chooseWash());
    }

    private void chooseWash() {
        WashDialog dialog = new WashDialog();
        dialog.setListener(this);
        dialog.show(getSupportFragmentManager(), "wash");
    }

    @Override
    public void onWashChosen(String wash) {
        TextView programme = findViewById(R.id.programme);
        programme.setText(wash);
    }
}
