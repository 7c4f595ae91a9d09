package com.example;

import android.app.Dialog;
import android.os.Bundle;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class ExhibitDialog extends DialogFragment {
    static ExhibitDialog newInstance(String name, String story) {
        Bundle arguments = new Bundle();
        arguments.putString("name", name);
        arguments.putString("story", story);
        ExhibitDialog dialog = new ExhibitDialog();
        dialog.setArguments(arguments);
        return dialog;
    }

    @Override
    public Dialog onCreateDialog(Bundle savedInstanceState) {
        return new AlertDialog.Builder(requireContext())
                .setTitle(requireArguments().getString("name"))
                .setMessage(requireArguments().getString("story"))
                .setPositiveButton("Close", null)
                .create();
    }
}
