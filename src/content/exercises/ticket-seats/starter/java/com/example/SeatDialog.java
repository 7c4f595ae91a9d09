package com.example;

import android.app.Dialog;
import android.os.Bundle;
import androidx.appcompat.app.AlertDialog;
import androidx.fragment.app.DialogFragment;

public class SeatDialog extends DialogFragment {
    // Nothing uses this class yet.
}
