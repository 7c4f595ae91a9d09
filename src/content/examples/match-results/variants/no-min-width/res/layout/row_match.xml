<?xml version="1.0" encoding="utf-8"?>
<TableLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:padding="16dp"
    android:stretchColumns="1">

    <TableRow>

        <TextView
            android:id="@+id/day"
            android:paddingEnd="16dp"
            android:textColor="#666666" />

        <TextView
            android:id="@+id/home"
            android:textColor="#212121"
            android:textSize="16sp" />

        <TextView
            android:id="@+id/home_goals"
            android:textColor="#1D4E89"
            android:textSize="18sp"
            android:textStyle="bold" />
    </TableRow>

    <TableRow>

        <TextView
            android:id="@+id/time"
            android:textColor="#666666" />

        <TextView
            android:id="@+id/away"
            android:textColor="#212121"
            android:textSize="16sp" />

        <TextView
            android:id="@+id/away_goals"
            android:textColor="#1D4E89"
            android:textSize="18sp"
            android:textStyle="bold" />
    </TableRow>
</TableLayout>
