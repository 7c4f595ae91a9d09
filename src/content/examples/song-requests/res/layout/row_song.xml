<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="79dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/title"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="24sp" />

    <TextView
        android:id="@+id/votes"
        android:layout_width="52dp"
        android:layout_height="52dp"
        android:background="@drawable/disc"
        android:gravity="center"
        android:textColor="#00695F"
        android:textSize="24sp"
        android:textStyle="bold" />
</LinearLayout>
