<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="64dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/time"
        android:layout_width="72dp"
        android:layout_height="wrap_content"
        android:textColor="#9A5B00"
        android:textSize="18sp"
        android:textStyle="bold" />

    <TextView
        android:id="@+id/town"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="18sp" />

    <TextView
        android:id="@+id/platform"
        android:layout_width="32dp"
        android:layout_height="32dp"
        android:background="@drawable/sign"
        android:gravity="center"
        android:textColor="#FFFFFF"
        android:textStyle="bold" />
</LinearLayout>
