<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent"
    android:layout_height="wrap_content"
    android:orientation="vertical"
    android:paddingHorizontal="20dp"
    android:paddingTop="8dp">

    <EditText
        android:id="@+id/what"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:hint="What for?"
        android:inputType="textCapSentences" />

    <EditText
        android:id="@+id/euros"
        android:layout_width="match_parent"
        android:layout_height="wrap_content"
        android:hint="Euros"
        android:inputType="number"
        android:maxLength="5" />
</LinearLayout>
