<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="64dp"
    android:gravity="center_vertical"
    android:paddingHorizontal="16dp">

    <LinearLayout
        android:layout_width="0dp"
        android:layout_height="wrap_content"
        android:layout_weight="1"
        android:orientation="vertical">

        <TextView
            android:id="@+id/name"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:textColor="#212121"
            android:textSize="16sp" />

        <TextView
            android:id="@+id/ordered"
            android:layout_width="wrap_content"
            android:layout_height="wrap_content"
            android:text="In your order"
            android:textColor="#A3302A"
            android:visibility="gone" />
    </LinearLayout>

    <TextView
        android:id="@+id/quantity"
        android:layout_width="40dp"
        android:layout_height="wrap_content"
        android:gravity="center"
        android:text="0"
        android:textColor="#212121"
        android:textSize="18sp"
        android:textStyle="bold" />

    <Button
        android:id="@+id/more"
        android:layout_width="56dp"
        android:layout_height="wrap_content"
        android:contentDescription="One more"
        android:text="+"
        android:textSize="18sp" />
</LinearLayout>
