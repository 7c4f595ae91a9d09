package com.example;

import android.app.Dialog;
import android.os.Bundle;
import android.util.Log;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class DeleteDialog extends DialogFragment {
    public interface Listener {
        void onDelete(String note);
    }

    private final String note;

    public DeleteDialog(String note) {
        this.note = note;
    }

    public static DeleteDialog about(String note) {
        return new DeleteDialog(note);
    }

    @Override
    public Dialog onCreateDialog(Bundle savedInstanceState) {
        Log.d("Fridge", "A new DeleteDialog");
        Listener host = (Listener) requireActivity();
        return new AlertDialog.Builder(requireContext())
                .setTitle("Delete this note?")
                .setMessage(note)
                .setPositiveButton("Delete", (dialog, which) ->
                        host.onDelete(note))
                .setNegativeButton("Keep", null)
                .create();
    }
}
