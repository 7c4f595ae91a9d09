<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="56dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <TextView
        android:id="@+id/date"
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:textColor="#212121"
        android:textSize="16sp" />

    <ImageView
        android:id="@+id/star"
        android:layout_width="24dp"
        android:layout_height="24dp"
        android:contentDescription="Goal reached"
        android:src="@drawable/star"
        android:visibility="invisible" />

    <TextView
        android:id="@+id/steps"
        android:layout_width="64dp"
        android:layout_height="wrap_content"
        android:gravity="end"
        android:textColor="#212121"
        android:textSize="16sp"
        android:textStyle="bold" />
</LinearLayout>
