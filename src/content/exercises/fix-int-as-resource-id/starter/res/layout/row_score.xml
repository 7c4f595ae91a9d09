<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="60dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/rank"
        android:layout_width="40dp"
        android:layout_height="wrap_content"
        android:textColor="#6F63A8"
        android:textSize="20sp"
        android:textStyle="bold" />

    <TextView
        android:id="@+id/player"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="17sp" />

    <TextView
        android:id="@+id/points"
        android:layout_width="wrap_content"
        android:layout_height="wrap_content"
        android:textColor="#3B2A78"
        android:textSize="18sp"
        android:textStyle="bold" />
</LinearLayout>
