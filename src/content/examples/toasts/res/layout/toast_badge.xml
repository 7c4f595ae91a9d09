<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="wrap_content"
    android:layout_height="wrap_content"
    android:background="#FFE082"
    android:drawablePadding="12dp"
    android:drawableStart="@drawable/star"
    android:gravity="center_vertical"
    android:padding="16dp"
    android:text="New badge: Early bird"
    android:textColor="#000000"
    android:textStyle="bold" />
