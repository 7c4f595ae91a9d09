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

    // Arguments survive a rotation. A field would not.
    public static DeleteDialog about(String note) {
        Bundle arguments = new Bundle();
        arguments.putString("note", note);
        DeleteDialog dialog = new DeleteDialog();
        dialog.setArguments(arguments);
        return dialog;
    }

    @Override
    public Dialog onCreateDialog(Bundle savedInstanceState) {
        Log.d("Fridge", "A new DeleteDialog");
        String note = requireArguments().getString("note");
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
