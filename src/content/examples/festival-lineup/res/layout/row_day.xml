<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="40dp"
    android:background="#F7E4F0"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp"
    android:textColor="#8A2C6B"
    android:textStyle="bold" />
