<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:orientation="vertical">

    <TextView
        android:id="@+id/translation"
        android:layout_width="match_parent"
        android:layout_height="112dp"
        android:background="#E4F4EF"
        android:gravity="center"
        android:text="Tap a phrase"
        android:textColor="#0A5A46"
        android:textSize="26sp" />

    <ListView
        android:id="@+id/list"
        android:layout_width="match_parent"
        android:layout_height="0dp"
        android:layout_weight="1" />
</LinearLayout>
