package com.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each method has a twin in hand-written.ts, which must give the same number. */
class Workloads {
    static class Person {
        final String name;
        final int age;

        Person(String name, int age) {
            this.name = name;
            this.age = age;
        }
    }

    static int[] randomNumbers(int count, int bound) {
        int[] numbers = new int[count];
        int seed = 42;
        for (int i = 0; i < count; i++) {
            seed = seed * 1103515245 + 12345;
            numbers[i] = (seed >>> 8) % bound;
        }
        return numbers;
    }

    static void sort(int[] numbers, int first, int last) {
        if (first >= last) return;
        int pivot = numbers[(first + last) >>> 1];
        int low = first;
        int high = last;
        while (low <= high) {
            while (numbers[low] < pivot) low++;
            while (numbers[high] > pivot) high--;
            if (low <= high) {
                int held = numbers[low];
                numbers[low++] = numbers[high];
                numbers[high--] = held;
            }
        }
        sort(numbers, first, high);
        sort(numbers, low, last);
    }

    static int quicksort() {
        int[] numbers = randomNumbers(500_000, 1_000_000);
        sort(numbers, 0, numbers.length - 1);
        return numbers[numbers.length / 3];
    }

    static int sortObjects() {
        List<Person> people = new ArrayList<>();
        for (int number : randomNumbers(100_000, 1_000_000)) people.add(new Person("Person " + number, number % 90));
        people.sort((a, b) -> a.age != b.age ? Integer.compare(a.age, b.age) : a.name.compareTo(b.name));
        return Integer.parseInt(people.get(people.size() / 3).name.substring(7));
    }

    static int sortIntegers() {
        List<Integer> numbers = new ArrayList<>();
        for (int number : randomNumbers(200_000, 1_000_000)) numbers.add(number);
        Collections.sort(numbers);
        return numbers.get(numbers.size() / 3);
    }

    static int stringKeys() {
        Map<String, Integer> counts = new HashMap<>();
        for (int number : randomNumbers(400_000, 20_000)) {
            String word = "word" + number;
            counts.put(word, counts.getOrDefault(word, 0) + 1);
        }
        int sum = 0;
        for (Map.Entry<String, Integer> entry : counts.entrySet()) sum += entry.getKey().length() * entry.getValue();
        return sum;
    }

    static int integerKeys() {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int number : randomNumbers(1_000_000, 50_000)) counts.put(number, counts.getOrDefault(number, 0) + 1);
        int sum = 0;
        for (Map.Entry<Integer, Integer> entry : counts.entrySet()) sum += entry.getKey() * entry.getValue();
        return sum;
    }

    static int forEachInteger() {
        List<Integer> numbers = new ArrayList<>();
        for (int number : randomNumbers(10_000, 1_000_000)) numbers.add(number);
        int sum = 0;
        for (int pass = 0; pass < 2000; pass++) {
            for (int number : numbers) sum += number;
        }
        return sum;
    }

    static int stringBuilder() {
        int sum = 0;
        for (int page = 0; page < 500; page++) {
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < 1000; row++) text.append("Item ").append(page + row).append(',');
            String whole = text.toString();
            sum += whole.length() + whole.charAt(page);
        }
        return sum;
    }

    static int concatenation() {
        int sum = 0;
        for (int row = 0; row < 500_000; row++) {
            String label = "Row " + row + " of " + (row % 7) + ".";
            sum += label.length() + label.charAt(row % 8);
        }
        return sum;
    }
}
