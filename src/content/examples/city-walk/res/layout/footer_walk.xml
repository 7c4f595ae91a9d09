<?xml version="1.0" encoding="utf-8"?>
<TextView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="64dp"
    android:gravity="center"
    android:text="Tram 4 takes you back to the start"
    android:textColor="#666666"
    android:textStyle="italic" />
