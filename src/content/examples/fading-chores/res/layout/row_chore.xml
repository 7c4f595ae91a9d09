<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="64dp"
    android:background="#FFEBDD"
    android:drawablePadding="16dp"
    android:drawableStart="@drawable/box"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp"
    android:textColor="#212121"
    android:textSize="17sp" />
