package com.example;

import android.app.Activity;
import android.os.Bundle;
import android.util.SparseBooleanArray;
import android.view.ActionMode;
import android.view.Menu;
import android.view.MenuItem;
import android.widget.AbsListView;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;

public class MainActivity extends Activity {
    private static final String[] TOPPINGS = {
        "Mushrooms", "Olives", "Basil", "Red onion", "Artichokes", "Chilli",
        "Anchovies", "Capers", "Rocket", "Peppers", "Pineapple", "Spinach",
        "Gorgonzola", "Sweetcorn", "Aubergine", "Garlic", "Egg", "Ricotta"
    };
    private ListView list;

    @Override
    protected void onCreate(Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        setContentView(R.layout.activity_main);

        list = findViewById(R.id.list);
        list.setChoiceMode(ListView.CHOICE_MODE_MULTIPLE_MODAL);
        list.setMultiChoiceModeListener(new Selection());
        list.setAdapter(new ArrayAdapter<>(this,
                android.R.layout.simple_list_item_multiple_choice, TOPPINGS));
        list.setOnItemClickListener(
                (parent, row, position, id) -> showOrder());
    }

    private void showOrder() {
        SparseBooleanArray checked = list.getCheckedItemPositions();
        List<String> chosen = new ArrayList<>();
        for (int i = 0; i < checked.size(); i++) {
            if (checked.valueAt(i)) {
                chosen.add(TOPPINGS[checked.keyAt(i)]);
            }
        }
        TextView order = findViewById(R.id.order);
        order.setText(chosen.isEmpty() ? "Plain" : String.join(", ", chosen));
    }

    private class Selection implements AbsListView.MultiChoiceModeListener {
        @Override
        public boolean onCreateActionMode(ActionMode mode, Menu menu) {
            menu.add("Order");
            return true;
        }

        @Override
        public void onItemCheckedStateChanged(
                ActionMode mode, int position, long id, boolean checked) {
            mode.setTitle(list.getCheckedItemCount() + " selected");
        }

        @Override
        public boolean onActionItemClicked(ActionMode mode, MenuItem item) {
            showOrder();
            mode.finish();
            return true;
        }

        @Override
        public boolean onPrepareActionMode(ActionMode mode, Menu menu) {
            return false;
        }

        @Override
        public void onDestroyActionMode(ActionMode mode) {
        }
    }
}
