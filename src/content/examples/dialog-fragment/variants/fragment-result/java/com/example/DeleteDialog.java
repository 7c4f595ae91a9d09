package com.example;

import android.app.Dialog;
import android.os.Bundle;
import android.util.Log;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class DeleteDialog extends DialogFragment {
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
        return new AlertDialog.Builder(requireContext())
                .setTitle("Delete this note?")
                .setMessage(note)
                .setPositiveButton("Delete", (dialog, which) ->
                        getParentFragmentManager().setFragmentResult(
                                "delete", requireArguments()))
                .setNegativeButton("Keep", null)
                .create();
    }
}
