<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="60dp"
    android:gravity="center_vertical"
    android:orientation="horizontal"
    android:paddingEnd="16dp"
    android:paddingStart="16dp">

    <TextView
        android:id="@+id/number"
        android:layout_width="44dp"
        android:layout_height="wrap_content"
        android:textColor="#B03A2E"
        android:textSize="18sp"
        android:textStyle="bold" />

    <TextView
        android:id="@+id/work"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="16sp" />
</LinearLayout>
