package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.TextView;
import java.util.function.IntSupplier;

public class MainActivity extends Activity {
    private LinearLayout column;
    private TextView result;
    private int runs;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        column = new LinearLayout(this);
        column.setOrientation(LinearLayout.VERTICAL);
        result = new TextView(this);
        column.addView(result);
        offer("quicksort", Workloads::quicksort);
        offer("sortObjects", Workloads::sortObjects);
        offer("sortIntegers", Workloads::sortIntegers);
        offer("stringKeys", Workloads::stringKeys);
        offer("integerKeys", Workloads::integerKeys);
        offer("forEachInteger", Workloads::forEachInteger);
        offer("stringBuilder", Workloads::stringBuilder);
        offer("concatenation", Workloads::concatenation);
        setContentView(column);
    }

    private void offer(String name, IntSupplier workload) {
        Button button = new Button(this);
        button.setAllCaps(false);
        button.setText(name);
        button.setOnClickListener(view -> result.setText("Run " + ++runs + " gave " + workload.getAsInt()));
        column.addView(button);
    }
}
