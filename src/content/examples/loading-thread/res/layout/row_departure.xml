<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="56dp"
    android:drawablePadding="16dp"
    android:drawableStart="@drawable/train"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp"
    android:textColor="#212121"
    android:textSize="16sp" />
