<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="64dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/name"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="17sp" />

    <TextView
        android:id="@+id/depth"
        android:layout_width="88dp"
        android:layout_height="wrap_content"
        android:background="#E4F0FA"
        android:gravity="center"
        android:paddingVertical="6dp"
        android:textColor="#1D4E78"
        android:textStyle="bold" />
</LinearLayout>
