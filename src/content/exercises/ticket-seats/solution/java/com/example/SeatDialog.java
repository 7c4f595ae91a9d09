package com.example;

import android.app.Dialog;
import android.os.Bundle;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class SeatDialog extends DialogFragment {
    public interface Listener {
        void book(String film, String seat);
    }

    public static SeatDialog about(String film) {
        Bundle arguments = new Bundle();
        arguments.putString("film", film);
        SeatDialog dialog = new SeatDialog();
        dialog.setArguments(arguments);
        return dialog;
    }

    @Override
    public Dialog onCreateDialog(Bundle savedInstanceState) {
        String film = requireArguments().getString("film");
        Listener host = (Listener) requireActivity();
        return new AlertDialog.Builder(requireContext())
                .setTitle(film)
                .setItems(MainActivity.SEATS, (dialog, which) ->
                        host.book(film, MainActivity.SEATS[which]))
                .create();
    }
}
