package com.example;

import android.app.Dialog;
import android.os.Bundle;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class ExhibitDialog extends DialogFragment {
    private String name;
    private String story;

    public ExhibitDialog(String name, String story) {
        this.name = name;
        this.story = story;
    }

    @Override
    public Dialog onCreateDialog(Bundle savedInstanceState) {
        return new AlertDialog.Builder(requireContext())
                .setTitle(name)
                .setMessage(story)
                .setPositiveButton("Close", null)
                .create();
    }
}
