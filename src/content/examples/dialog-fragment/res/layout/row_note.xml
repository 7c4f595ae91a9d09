<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="64dp"
    android:background="#FFF3C4"
    android:drawablePadding="12dp"
    android:drawableStart="@drawable/magnet"
    android:gravity="center_vertical"
    android:paddingHorizontal="12dp"
    android:textColor="#3E2723"
    android:textSize="18sp" />
