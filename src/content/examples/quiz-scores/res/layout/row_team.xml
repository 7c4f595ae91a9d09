<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="79dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/name"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="26sp" />

    <TextView
        android:id="@+id/score"
        android:layout_width="64dp"
        android:layout_height="52dp"
        android:background="@drawable/tile"
        android:gravity="center"
        android:textColor="#3F3D8F"
        android:textSize="28sp"
        android:textStyle="bold" />
</LinearLayout>
