// apps/workloads as one would write it in JavaScript: plain numbers, Map, Array.sort and `+=`.

/** It is sent to the worker as text, so it uses nothing from outside. */
export function handWritten() {
  function randomNumbers(count: number, bound: number) {
    const numbers = new Int32Array(count);
    let seed = 42;
    for (let i = 0; i < count; i++) {
      seed = (Math.imul(seed, 1103515245) + 12345) | 0;
      numbers[i] = (seed >>> 8) % bound;
    }
    return numbers;
  }

  function sort(numbers: Int32Array, first: number, last: number) {
    if (first >= last) return;
    const pivot = numbers[(first + last) >>> 1];
    let low = first;
    let high = last;
    while (low <= high) {
      while (numbers[low] < pivot) low++;
      while (numbers[high] > pivot) high--;
      if (low <= high) {
        const held = numbers[low];
        numbers[low++] = numbers[high];
        numbers[high--] = held;
      }
    }
    sort(numbers, first, high);
    sort(numbers, low, last);
  }

  const third = <Item>(items: ArrayLike<Item>) => items[Math.floor(items.length / 3)];

  return {
    quicksort() {
      const numbers = randomNumbers(500_000, 1_000_000);
      sort(numbers, 0, numbers.length - 1);
      return third(numbers);
    },

    sortObjects() {
      const people = [];
      for (const number of randomNumbers(100_000, 1_000_000))
        people.push({ name: 'Person ' + number, age: number % 90 });
      people.sort((a, b) => a.age - b.age || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
      return Number(third(people).name.slice(7));
    },

    sortIntegers() {
      const numbers = [];
      for (const number of randomNumbers(200_000, 1_000_000)) numbers.push(number);
      return third(numbers.sort((a, b) => a - b));
    },

    stringKeys() {
      const counts = new Map<string, number>();
      for (const number of randomNumbers(400_000, 20_000)) {
        const word = 'word' + number;
        counts.set(word, (counts.get(word) ?? 0) + 1);
      }
      let sum = 0;
      for (const [word, count] of counts) sum += word.length * count;
      return sum;
    },

    integerKeys() {
      const counts = new Map<number, number>();
      for (const number of randomNumbers(1_000_000, 50_000)) counts.set(number, (counts.get(number) ?? 0) + 1);
      let sum = 0;
      for (const [number, count] of counts) sum = (sum + number * count) | 0;
      return sum;
    },

    forEachInteger() {
      const numbers = [];
      for (const number of randomNumbers(10_000, 1_000_000)) numbers.push(number);
      let sum = 0;
      for (let pass = 0; pass < 2000; pass++) {
        for (const number of numbers) sum = (sum + number) | 0;
      }
      return sum;
    },

    stringBuilder() {
      let sum = 0;
      for (let page = 0; page < 500; page++) {
        let text = '';
        for (let row = 0; row < 1000; row++) text += 'Item ' + (page + row) + ',';
        sum += text.length + text.charCodeAt(page);
      }
      return sum;
    },

    concatenation() {
      let sum = 0;
      for (let row = 0; row < 500_000; row++) {
        const label = 'Row ' + row + ' of ' + (row % 7) + '.';
        sum += label.length + label.charCodeAt(row % 8);
      }
      return sum;
    },
  };
}
