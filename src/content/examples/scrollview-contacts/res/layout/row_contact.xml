<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="56dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/name"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="16sp" />

    <TextView
        android:id="@+id/badge"
        android:layout_width="84dp"
        android:layout_height="30dp"
        android:gravity="center"
        android:textColor="#FFFFFF"
        android:textStyle="bold" />
</LinearLayout>
