<?xml version="1.0" encoding="utf-8"?>
<GridView xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/elements"
    android:layout_width="match_parent"
    android:layout_height="match_parent"
    android:clipToPadding="false"
    android:columnWidth="80dp"
    android:horizontalSpacing="8dp"
    android:numColumns="auto_fit"
    android:padding="8dp"
    android:verticalSpacing="8dp" />
