<?xml version="1.0" encoding="utf-8"?>
<GridView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/grid"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:clipToPadding="false"
    android:columnWidth="100dp"
    android:horizontalSpacing="10dp"
    android:numColumns="4"
    android:padding="12dp"
    android:verticalSpacing="10dp" />
