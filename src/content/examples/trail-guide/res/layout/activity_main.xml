<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <TextView
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:background="#E4F0E8"
        android:paddingStart="16dp"
        android:paddingTop="12dp"
        android:text="Your next walk"
        android:textColor="#2F5D46"
        android:textStyle="bold" />

    <com.example.TrailView
        android:id="@+id/chosen"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:background="#E4F0E8" />

    <ListView
        android:id="@+id/list"
        android:layout_width="match_parent"
        android:layout_height="match_parent" />
</LinearLayout>
