package com.example;

import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.view.View;
import android.widget.ArrayAdapter;
import android.widget.ListView;
import android.widget.Toast;
import androidx.fragment.app.ListFragment;
import java.util.List;

public class PrintersFragment extends ListFragment {
    private static final long SEARCH_MILLIS = 2000;
    private final Handler handler = new Handler(Looper.getMainLooper());

    @Override
    public void onViewCreated(View view, Bundle savedInstanceState) {
        super.onViewCreated(view, savedInstanceState);
        setEmptyText("No printers found");
        handler.postDelayed(this::showPrinters, SEARCH_MILLIS);
    }

    private void showPrinters() {
        List<String> found = List.of("Reception", "Library", "Art room");
        setListAdapter(new ArrayAdapter<>(
                requireContext(), android.R.layout.simple_list_item_1, found));
    }

    @Override
    public void onListItemClick(
            ListView list, View row, int position, long id) {
        String message = "Sent to " + list.getItemAtPosition(position);
        Toast.makeText(requireContext(), message, Toast.LENGTH_SHORT).show();
    }

    @Override
    public void onDestroyView() {
        handler.removeCallbacksAndMessages(null);
        super.onDestroyView();
    }
}
