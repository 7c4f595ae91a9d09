<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="match_parent">

    <LinearLayout
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:orientation="vertical">

        <TextView
            android:id="@+id/title"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:background="#FBF1DC"
            android:paddingHorizontal="16dp"
            android:paddingTop="20dp"
            android:text="The Old Town"
            android:textColor="#5C4310"
            android:textSize="24sp" />

        <TextView
            android:id="@+id/summary"
            android:layout_width="match_parent"
            android:layout_height="wrap_content"
            android:background="#FBF1DC"
            android:paddingBottom="20dp"
            android:paddingHorizontal="16dp"
            android:text="14 stops, about two hours on foot"
            android:textColor="#5C4310" />

        <ListView
            android:id="@+id/list"
            android:layout_width="match_parent"
            android:layout_height="wrap_content" />
    </LinearLayout>
</ScrollView>
