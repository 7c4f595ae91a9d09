<?xml version="1.0" encoding="utf-8"?>
<GridView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/grid"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:clipToPadding="false"
    android:horizontalSpacing="10dp"
    android:numColumns="auto_fit"
    android:padding="12dp"
    android:verticalSpacing="10dp" />
