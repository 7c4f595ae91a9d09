import { expect, test } from 'vitest';
import { activity, layout, MAIN, run, SIZE, XMLNS } from './run';

const uses = (whole: string): string =>
  `This app uses ${whole}, which ListLab does not support. It runs until it needs that.`;

const BUTTON = `Button button = new Button(this); button.setText("Go"); setContentView(button);
  button.setOnClickListener(view -> use());`;

test.each([
  [
    'Picasso',
    'import com.squareup.picasso.Picasso; import com.squareup.picasso.Callback;',
    `void use() { Picasso.get().load("a").resize(1, 2).into(new ImageView(this), new Callback() {
      @Override public void onSuccess() { setTitle("done"); } @Override public void onError(Exception fault) {} }); }`,
  ],
  [
    'Volley',
    'import com.android.volley.*; import com.android.volley.toolbox.*;',
    `RequestQueue queue = null; static final int WAIT = 5;
    @Override protected void onStart() { super.onStart(); if (queue != null) queue.cancelAll(this); keep(queue); }
    void keep(RequestQueue other) { queue = other; }
    void use() { queue = Volley.newRequestQueue(this);
      queue.add(new StringRequest(Request.Method.GET, "a", text -> setTitle(text.trim()), new Response.ErrorListener() {
        @Override public void onErrorResponse(VolleyError fault) { setTitle(fault.getMessage()); } }) {
        @Override protected Map<String, String> getParams() throws AuthFailureError { return new HashMap<>(); } }); }`,
  ],
  [
    'Gson',
    'import com.google.gson.Gson; import com.google.gson.annotations.SerializedName; import com.google.gson.reflect.TypeToken;',
    `static class Item { @SerializedName("n") String name; } Item first = new Item(); List<Gson> none = new ArrayList<>();
    void use() { List<Item> items = new Gson().fromJson("[]", new TypeToken<List<Item>>() {}.getType());
      for (Item item : new Gson().fromJson("[]", Item[].class)) setTitle(item.name); }`,
  ],
  ['Glide', '', 'void use() { com.bumptech.glide.Glide.with(this).load(1).into(new ImageView(this)); }'],
  [
    'the library es.dmoral.toasty',
    'import es.dmoral.toasty.Toasty;',
    'void use() { Toasty.success(this, "a", Toasty.LENGTH_SHORT).show(); }',
  ],
  [
    'the network',
    'import java.net.*; import java.io.*;',
    `void use() { HttpURLConnection link = null;
      try { link = (HttpURLConnection) new URL("a").openConnection();
        String line = new BufferedReader(new StringReader("" + link.getResponseCode())).readLine(); }
      catch (MalformedURLException fault) {} catch (IOException fault) {} finally { if (link != null) link.disconnect(); } }`,
  ],
  [
    'RecyclerView',
    'import androidx.recyclerview.widget.RecyclerView; import androidx.recyclerview.widget.LinearLayoutManager;',
    `static class Rows extends RecyclerView.Adapter<Rows.Holder> {
      static class Holder extends RecyclerView.ViewHolder { Holder(View view) { super(view); itemView.setTag(getAdapterPosition()); } }
      @Override public Holder onCreateViewHolder(ViewGroup parent, int type) { return new Holder(parent); }
      @Override public void onBindViewHolder(Holder holder, int position) { holder.itemView.setTag(1); notifyItemRemoved(0); }
      @Override public int getItemCount() { return 0; } }
    void use() { RecyclerView list = findViewById(android.R.id.list);
      list.setLayoutManager(new LinearLayoutManager(this)); list.setAdapter(new Rows()); }`,
  ],
  [
    'RecyclerView',
    'import android.support.v7.widget.RecyclerView; import android.support.v7.widget.GridLayoutManager;',
    'void use() { new RecyclerView(this).setLayoutManager(new GridLayoutManager(this, 2)); }',
  ],
])('%s is spoken of once, and stops the app only when it is reached', async (whole, imports, members) => {
  const files = { [MAIN]: activity(BUTTON, { imports, members }) };
  const { lines, said } = await run(files, 'screen\ntap "Go"');
  expect(said).toEqual([expect.stringContaining(uses(whole))]);
  expect(lines.slice(2)).toEqual(['  Button "Go"', '> tap "Go"', `not simulated: ${uses(whole)}`]);
});

test('a library’s view, with its own attributes, stops the app only when its layout is inflated', async () => {
  const imports = 'import de.hdodenhof.circleimageview.CircleImageView;';
  const members = 'CircleImageView face; void use() { setContentView(R.layout.face); face = findViewById(R.id.face); }';
  const view = `<de.hdodenhof.circleimageview.CircleImageView android:id="@+id/face" ${SIZE} app:civ_border="2dp" />`;
  const files = { [MAIN]: activity(BUTTON, { imports, members }), 'res/layout/face.xml': layout(view) };
  expect(await run(files, 'tap "Go"')).toEqual({
    said: [`res/layout/face.xml:2: ${uses('CircleImageView')}`],
    lines: ['> tap "Go"', `not simulated: ${uses('CircleImageView')}`],
  });
});

test('a library’s entries in the manifest do not keep the app from starting', async () => {
  const manifest = `<manifest ${XMLNS}><application>
    <meta-data android:name="com.google.android.gms.version" android:value="@integer/google_play_services_version" />
    <provider android:name="com.facebook.FacebookContentProvider" android:authorities="a" />
    <activity android:name=".MainActivity"><intent-filter><action android:name="android.intent.action.MAIN" />
    <category android:name="android.intent.category.LAUNCHER" /></intent-filter></activity></application></manifest>`;
  const { lines, said } = await run({ [MAIN]: activity('System.out.println("up");'), 'AndroidManifest.xml': manifest });
  expect([lines, said.length]).toEqual([['up'], 2]);
});

test.each([
  'Basket basket = new Basket("a", 2); basket.add(item -> setTitle("b")); setTitle(basket.getName());',
  'setTitle(PricesKt.total(1, 2));',
  'setTitle(Till.INSTANCE.open());',
  'startActivity(new android.content.Intent(this, PayActivity.class));',
])('Java runs up to its use of Kotlin: %s', async (use) => {
  const { lines, said } = await run(
    {
      [MAIN]: activity(BUTTON, { members: `void use() { ${use} }` }),
      'java/Prices.kt': 'package com.ada.shop\n\ndata class Basket(val name: String)\nobject Till\nfun total() = 1',
      'java/PayActivity.kt': 'package com.ada.shop\nclass PayActivity : Activity()',
    },
    'tap "Go"',
  );
  expect(said).toEqual([`java/Prices.kt:1: ${uses('Kotlin')}`]);
  expect(lines).toEqual(['> tap "Go"', `not simulated: ${uses('Kotlin')}`]);
});

test.each([
  ['android.widgett.Toast', 'package android.widgett does not exist'],
  ['andriod.widget.Toast', 'package andriod.widget does not exist'],
  ['java.net.URLL', 'cannot find symbol'],
  ['android.support.v7.app.AppCompatActivty', 'cannot find symbol'],
  ['android.support.v7.ap.AlertDialog', 'package android.support.v7.ap does not exist'],
  ['androidx.recyclerview.widget.RecylerView', 'cannot find symbol'],
  ['org.jsno.JSONObject', 'package org.jsno does not exist'],
  ['com.ada.shop.model.Item', 'package com.ada.shop.model does not exist'],
  ['com.adda.shop.Item', 'package com.adda.shop does not exist'],
  ['com.someblog.demo.R', 'package com.someblog.demo does not exist'],
])('the slip in import %s gets javac’s words', async (name, message) => {
  const { lines } = await run({ [MAIN]: activity('', { imports: `import ${name};` }) });
  expect(lines).toEqual([`error: MainActivity.java:2: ${message}`]);
});
