package com.example;

import android.app.Dialog;
import android.os.Bundle;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class WashDialog extends DialogFragment {
    public interface Listener {
        void onWashChosen(String wash);
    }

    private static final String[] WASHES = {
        "Cottons 60°", "Everyday 40°", "Wool 30°", "Rinse and spin",
    };

    private Listener listener;

    public void setListener(Listener listener) {
        this.listener = listener;
    }

    @Override
    public Dialog onCreateDialog(Bundle savedInstanceState) {
        return new AlertDialog.Builder(requireContext())
                .setTitle("Which wash?")
                .setItems(WASHES, (dialog, which) -> {
                    listener.onWashChosen(WASHES[which]);
                })
                .create();
    }
}
